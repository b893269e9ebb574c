// Expressions of the kinds that people write: in scrapers, from "Copy XPath", and on XML data.

export const ON_A_PAGE = [
  '//a/@href',
  '//title/text()',
  '//*[@id="firstHeading"]',
  '//*[@id="mw-content-text"]/div[1]/table[1]/tbody/tr[5]/td[1]',
  '/html/body/div[4]/div/div[3]/main/header/h1',
  '//table[contains(@class, "wikitable")]//tr/td[1]',
  '//*[contains(concat(" ", normalize-space(@class), " "), " reference ")]',
  '//a[starts-with(@href, "https://en.") and not(contains(@href, "#"))]',
  '//a[text() = "Groundhog Day"]',
  '//tr[td[contains(., "2017")]]/th',
  '//th[normalize-space() = "Year"]/following-sibling::th[1]',
  '//h1 | //h2 | //h3',
  '//p//text()',
  '(//li)[last()]',
  '//i/ancestor::tr[1]',
  './/*[@*[starts-with(name(), "data-mw")]]',
];

export const ON_A_CATALOGUE = [
  '/catalogue/book/title',
  '//book[@id = "b150"]/price/text()',
  '//book[price > 35]/title',
  '//author[. = "Author 7"]/../@id',
  '//book[position() mod 2 = 0]',
  '//book[count(tags/tag) > 2]',
  '//title/following-sibling::author[1]',
  '//*[local-name() = "price"]',
  'count(//tag)',
  'sum(//book/price)',
  'string(/catalogue/book[last()]/title)',
];

function book(number) {
  const tags = Array.from({ length: number % 5 }, (_, tag) => `<tag>t${(number + tag) % 13}</tag>`);
  return `  <book id="b${number}" lang="${number % 3 ? 'en' : 'fr'}">
    <title>Title ${number}</title>
    <author>Author ${number % 40}</author>
    <price>${(number * 7) % 50}.5</price>
    <tags>${tags.join('')}</tags>
  </book>\n`;
}

export const catalogue = () =>
  `<catalogue>\n${Array.from({ length: 300 }, (_, number) => book(number)).join('')}</catalogue>`;
