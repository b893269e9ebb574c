<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Closed cases</title>
  <entry>
    <title>The éclair</title>
    <link rel="edit" href="https://example.com/edit/1"/>
    <link href="https://example.com/cases/1"/>
  </entry>
</feed>
