import type { Axis } from '@joyquery/parser';
import type { Question } from '../messages';

// Well-formed, so that it reads as XML too.
const MARKUP = `<main id="puzzle">
  <h1>Monday crossword</h1>
  <table>
    <tbody>
      <tr class="open">
        <th>1</th>
        <td class="clue">Great delight</td>
      </tr>
      <tr class="solved">
        <th>4</th>
        <td class="answer">AXIS</td>
      </tr>
      <tr class="open">
        <th>7</th>
        <td class="clue">A question</td>
      </tr>
    </tbody>
  </table>
  <p><a href="/tuesday">Next puzzle</a></p>
</main>
`;

export const DEFAULTS: Question = {
  selector: 'td.clue parent::tr',
  markup: MARKUP,
  dialect: 'joyquery',
  format: 'auto',
};

export const EXAMPLES: Record<Axis | 'XPath', string> = {
  self: 'tr self::.solved',
  child: 'main child::*',
  descendant: 'table descendant::td',
  'descendant-or-self': '.solved descendant-or-self::*',
  parent: DEFAULTS.selector,
  ancestor: '.answer ancestor::*:limit(3)',
  'ancestor-or-self': 'a ancestor-or-self::*',
  following: '.answer following::td',
  'following-sibling': 'h1 following-sibling::*',
  'first-following-sibling': '.solved first-following-sibling::tr',
  preceding: '.answer preceding::th',
  'preceding-sibling': 'p preceding-sibling::*',
  'first-preceding-sibling': '.clue first-preceding-sibling::th',
  XPath: '//th[. > 3]/following-sibling::td/text()',
};
