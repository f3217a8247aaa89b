/** Imports point only up this list. */
const LAYERS = [
  'kernel',
  'network',
  'world',
  'planning',
  'signalling',
  'operations',
  'rules',
  'monitor',
  'players',
  'exercise',
  'analysis',
  'library',
  'formats',
  'workers',
  'sdk',
  'server',
  'cli',
];
const CORE = LAYERS.slice(0, LAYERS.indexOf('formats'));
const within = (folders) => `^src/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...LAYERS.map((layer, index) => ({
      name: `${layer}-imports-only-upwards`,
      from: { path: within([layer]) },
      to: { path: within([...LAYERS.slice(index + 1), 'web']) },
    })),
    {
      name: 'monitor-is-independent',
      from: { path: within(['monitor']) },
      to: { path: within(['signalling', 'operations', 'rules']) },
    },
    { name: 'core-has-no-io', from: { path: within(CORE) }, to: { dependencyTypes: ['core'] } },
    {
      name: 'web-takes-only-types-from-the-server',
      from: { path: within(['web']) },
      to: { path: within(['formats', 'workers', 'sdk', 'server', 'cli']), dependencyTypesNot: ['type-only'] },
    },
    { name: 'no-cycles', from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } } },
  ].map((rule) => ({ severity: 'error', ...rule })),
  options: { doNotFollow: { path: 'node_modules' }, exclude: '\\.test\\.ts$', tsPreCompilationDeps: true },
};
