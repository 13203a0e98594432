import type { Localised } from '@portal/rules';
import { shortened } from '../documents/finding.ts';
import { type Translation, translate } from '../documents/syntax-messages.ts';

const say = (pl: string, en: string): Localised => ({ pl, en });

const byName: [field: RegExp, advice: Localised][] = [
  [/^NIP$/, say('NIP to 10 cyfr, bez przedrostka i kresek.', 'A NIP is 10 digits, no prefix or dashes.')],
  [/^PESEL$/, say('PESEL to 11 cyfr, bez spacji.', 'A PESEL is 11 digits, with no spaces.')],
  [
    /^KodUrzedu$/,
    say(
      'Podaj czterocyfrowy kod urzędu skarbowego z wykazu.',
      "Give a tax office's four-digit code from the official list.",
    ),
  ],
  [
    /^KodKraju/,
    say(
      'Podaj dwuliterowy kod kraju dozwolony w tym polu, na przykład DE.',
      'Give a two-letter country code that this field allows, such as DE.',
    ),
  ],
  [/^Email$/, say('Podaj adres e-mail ze znakiem @.', 'Give an e-mail address, with its @.')],
];

function oneOf(set: string): Localised {
  const values = set.slice(1, -1).split("', '");
  const shown = values.slice(0, 12).join(', ') + (values.length > 12 ? ', …' : '');
  return say(`Dozwolone wartości: ${shown}.`, `The allowed values are: ${shown}.`);
}

const wholeNumber = say(
  'Wpisz liczbę całkowitą; kwotę w pełnych złotych.',
  'Write a whole number; an amount in whole złoty.',
);

const byFacet: Translation[] = [
  [
    /more fractional digits than are allowed \('(\d+)'\)/,
    (places) =>
      places === '0'
        ? wholeNumber
        : say(
            `Największa liczba miejsc po kropce to ${places}.`,
            `Use at most ${places === '2' ? 'two' : places} decimal places.`,
          ),
  ],
  [
    /more digits than are allowed \('(\d+)'\)/,
    (most) => say(`Największa liczba cyfr to ${most}.`, `Use at most ${most} digits.`),
  ],
  [/not an element of the set \{(.*)/s, (set) => oneOf(set.replace(/\}\.\s*$/, ''))],
  [
    /less than the minimum value allowed \('(.*)'\)/,
    (least) => say(`Najmniejsza (najwcześniejsza) wartość to ${least}.`, `The lowest (earliest) allowed is ${least}.`),
  ],
  [
    /greater than the maximum value allowed \('(.*)'\)/,
    (most) => say(`Największa (najpóźniejsza) wartość to ${most}.`, `The highest (latest) allowed is ${most}.`),
  ],
  [
    /must be greater than '(.*)'/,
    (bound) => say(`Musi być większa niż ${bound}.`, `It must be greater than ${bound}.`),
  ],
  [/must be less than '(.*)'/, (bound) => say(`Musi być mniejsza niż ${bound}.`, `It must be less than ${bound}.`)],
  [
    /allowed maximum length of '(\d+)'/,
    (most) => say(`Największa liczba znaków to ${most}.`, `Use at most ${most} characters.`),
  ],
  [
    /allowed minimum length of '(\d+)'/,
    (least) => say(`Najmniejsza liczba znaków to ${least}.`, `The least number of characters is ${least}.`),
  ],
  [
    /allowed length of '(\d+)'/,
    (length) => say(`Wymagana liczba znaków to ${length}.`, `Use exactly ${length} characters.`),
  ],
  [/fixed value constraint '(.*)'/, (fixed) => say(`Musi to być „${fixed}”.`, `It must be "${fixed}".`)],
  [
    /not accepted by the pattern '(.*)'/,
    (pattern) =>
      say(`Musi pasować do wzorca ${shortened(pattern)}.`, `It must match the pattern ${shortened(pattern)}.`),
  ],
];

/** libxml2 says only "not a valid value of the type", so the value's own shape has to tell what was meant. */
const byShape: Translation[] = [
  [
    /^-?[\d\s.]+,\d+$/,
    () =>
      say(
        'Użyj kropki zamiast przecinka, bez separatora tysięcy: 1234.50.',
        'Use a point, not a comma, and no thousands separator: 1234.50.',
      ),
  ],
  [
    /^\d{1,2}[./-]\d{1,2}[./-]\d{4}|^\d{4}[./]\d\d?[./]\d/,
    () => say('Datę zapisz jako RRRR-MM-DD.', 'Write a date as YYYY-MM-DD.'),
  ],
  [
    /^\d{4}-\d\d?-\d/,
    () =>
      say(
        'Podaj istniejącą datę jako RRRR-MM-DD albo, w polu z czasem, RRRR-MM-DDTGG:MM:SS.',
        'Give a real date as YYYY-MM-DD or, in a field with a time, YYYY-MM-DDThh:mm:ss.',
      ),
  ],
  [
    /^-?\d[\d.,]*(\s+[\d.]+)+$|\d\s*(zł|PLN)$|^-?\d+,\d{3}\./i,
    () =>
      say(
        'Wpisz samą liczbę, bez odstępów, separatorów i waluty.',
        'Write the number alone, with no spaces, separators or currency.',
      ),
  ],
  [/^-?\d+\.\d+$/, () => wholeNumber],
  [/^-\d+$/, () => say('Wartość nie może być ujemna.', 'It cannot be negative.')],
];

function advice(field: string, value: string | undefined, complaint: string): Localised {
  if (value !== undefined && value !== value.trim() && /enumeration|pattern|fixed/.test(complaint)) {
    return say('Usuń spacje i końce wierszy wokół wartości.', 'Remove the spaces and line breaks around the value.');
  }
  return (
    byName.find(([name]) => name.test(field))?.[1] ??
    translate(complaint, byFacet) ??
    translate(value?.trim() ?? '', byShape) ??
    say(
      'To nie jest wartość takiego rodzaju, jakiego wymaga to pole.',
      'It is not the kind of value that this field takes.',
    )
  );
}

export function explainValue(field: string, complaint: string): Localised {
  const value = /^(?:\[facet '\w+'\] )?(?:The (?:actual |initial )?value )?'(.*?)' (?:is|has|must|does)/s.exec(
    complaint,
  )?.[1];
  if (value?.trim() === '' || complaint.includes("has a length of '0'")) {
    return say(
      `Pole ${field} jest puste. Wypełnij je albo, jeśli nie jest wymagane, pomiń.`,
      `${field} is empty. Fill it in or, if it is optional, leave it out.`,
    );
  }
  const { pl, en } = advice(field, value, complaint);
  if (value === undefined) return say(`Pole ${field} ma błędną wartość. ${pl}`, `${field} has a wrong value. ${en}`);
  const shown = shortened(value.replace(/\s+/g, ' '));
  return say(`Pole ${field} nie może mieć wartości „${shown}”. ${pl}`, `${field} cannot be "${shown}". ${en}`);
}
