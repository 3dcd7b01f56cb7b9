export function loadCsvParse(): typeof import('csv-parse/sync');
export function loadHtmlParser(): typeof import('htmlparser2');
export function loadJsonPathPlus(): typeof import('jsonpath-plus');
