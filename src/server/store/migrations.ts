/**
 * Each entry takes the database one version on. A released one is never edited: add another, and a stored
 * database of the version before it to `test/stored/`.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE people (
    id TEXT PRIMARY KEY,
    name TEXT,
    -- Both are set for instructors only.
    login TEXT UNIQUE,
    password TEXT
  ) STRICT;

  CREATE TABLE sign_ins (
    token_hash TEXT PRIMARY KEY,
    person TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    expires INTEGER NOT NULL
  ) STRICT;

  -- One without a person makes a new instructor.
  CREATE TABLE invitations (
    token_hash TEXT PRIMARY KEY,
    person TEXT REFERENCES people ON DELETE CASCADE,
    expires INTEGER NOT NULL
  ) STRICT;

  -- Self-contained scenarios, so that an exercise does not depend on the built-in one that it came from.
  CREATE TABLE scenario_files (hash TEXT PRIMARY KEY, body BLOB NOT NULL) STRICT;

  CREATE TABLE saved_scenarios (
    id TEXT PRIMARY KEY,
    file TEXT NOT NULL REFERENCES scenario_files,
    summary TEXT NOT NULL
  ) STRICT;

  CREATE TABLE exercises (
    id TEXT PRIMARY KEY,
    owner TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    scenario TEXT NOT NULL,
    file TEXT NOT NULL REFERENCES scenario_files,
    title TEXT NOT NULL,
    created INTEGER NOT NULL,
    is_class INTEGER NOT NULL,
    code TEXT UNIQUE,
    guided INTEGER NOT NULL,
    clock INTEGER NOT NULL DEFAULT 0,
    fingerprint TEXT
  ) STRICT;

  CREATE TABLE members (
    exercise TEXT NOT NULL REFERENCES exercises ON DELETE CASCADE,
    person TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    PRIMARY KEY (exercise, person)
  ) STRICT;
  CREATE INDEX members_by_person ON members (person);

  -- A class's journal outlives a deleted trainee, so its person is only an id.
  CREATE TABLE journal (
    line INTEGER PRIMARY KEY,
    exercise TEXT NOT NULL REFERENCES exercises ON DELETE CASCADE,
    at INTEGER NOT NULL,
    person TEXT NOT NULL,
    request TEXT NOT NULL,
    deed TEXT NOT NULL,
    UNIQUE (exercise, person, request)
  ) STRICT;

  CREATE TABLE reviews (
    exercise TEXT PRIMARY KEY REFERENCES exercises ON DELETE CASCADE,
    review BLOB NOT NULL,
    replay BLOB NOT NULL,
    recording BLOB NOT NULL
  ) STRICT;

  CREATE TABLE results (
    exercise TEXT NOT NULL REFERENCES exercises ON DELETE CASCADE,
    person TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    rule TEXT NOT NULL,
    met INTEGER NOT NULL,
    broken INTEGER NOT NULL,
    PRIMARY KEY (exercise, person, rule)
  ) STRICT;
  `,
  `
  -- A removed copy's id is never used again, so an id always means the same text.
  CREATE TABLE rulebooks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    book TEXT NOT NULL,
    edition TEXT,
    file TEXT NOT NULL,
    added INTEGER NOT NULL,
    rules INTEGER NOT NULL,
    copy TEXT NOT NULL
  ) STRICT;
  `,
  `
  -- A class refers to the scenario file and never to the upload, so it outlives that.
  CREATE TABLE uploads (
    id TEXT PRIMARY KEY,
    owner TEXT NOT NULL REFERENCES people ON DELETE CASCADE,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    file TEXT NOT NULL,
    added INTEGER NOT NULL,
    scenario TEXT NOT NULL REFERENCES scenario_files,
    about TEXT NOT NULL,
    preview TEXT NOT NULL,
    -- What a download gives. A feed that is too large to keep has neither.
    source_file TEXT,
    source BLOB
  ) STRICT;
  CREATE INDEX uploads_by_owner ON uploads (owner);
  `,
];
