<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <channel>
    <title>Closed cases</title>
    <item>
      <title>The éclair</title>
      <dc:creator>Ada</dc:creator>
      <category>Theft</category>
      <category>Pastry</category>
    </item>
    <item>
      <title><![CDATA[Smoke & mirrors]]></title>
    </item>
  </channel>
</rss>
