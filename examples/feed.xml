<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <title>Open cases</title>
  <entry>
    <title>The missing éclair</title>
    <dc:subject>Theft</dc:subject>
  </entry>
  <entry>
    <title><![CDATA[Smoke & mirrors]]></title>
    <dc:subject>Fraud</dc:subject>
  </entry>
</feed>
