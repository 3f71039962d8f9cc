/** SARIF 2.1.0, from which code hosts annotate lines. Each symbol is a rule. */
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageVersion } from '../../package-files.js';
import type { ScanFinding } from '../finding.js';
import type { Scan } from '../scan.js';

/** In a message, brackets would make a link and braces a placeholder. */
const messageOf = (text: string) => ({
  text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});

function locationsOf(file: string, region?: object): object[] {
  const uri = isAbsolute(file)
    ? pathToFileURL(file).href
    : file.split('/').map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

function sentencesOf({ name, message, counsel, certain }: ScanFinding): string {
  const successors = counsel.successors.map((each) =>
    each.deprecation ? `${each.name} (${each.deprecation})` : each.name,
  );
  return [
    `${certain ? '' : 'Not certain. '}${name}: ${message}.`,
    successors.length > 0 && `See ${successors.join(', ')}.`,
    counsel.text,
  ]
    .filter(Boolean)
    .join(' ');
}

export function sarifLog({ findings, passedOver, to }: Scan): object {
  const indexes = new Map(
    [...new Set(findings.map(({ symbol }) => symbol))].map((id, at) => [id, at]),
  );
  const rules = [...indexes.keys()].map((id) => ({
    id,
    shortDescription: messageOf(`${id} in ${to}`),
  }));
  const results = findings.map((finding) => {
    const { symbol, kind, breaking, certain, file, line, column } = finding;
    return {
      ruleId: symbol,
      ruleIndex: indexes.get(symbol),
      level: !certain ? 'note' : breaking ? 'error' : 'warning',
      message: messageOf(sentencesOf(finding)),
      locations: locationsOf(file, { startLine: line, startColumn: column }),
      properties: { kind, breaking, certain },
    };
  });
  const toolExecutionNotifications = passedOver.map(({ file, reason, detail }) => ({
    level: 'note',
    message: messageOf(
      `Passed over: ${reason === 'language' ? `girdoc can't read ${detail}` : detail}.`,
    ),
    locations: locationsOf(file),
  }));
  const run = {
    tool: { driver: { name: 'girdoc', version: packageVersion(), rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    columnKind: 'utf16CodeUnits',
    results,
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
}
