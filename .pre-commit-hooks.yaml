- id: sqlsense-check
  name: sqlsense check
  description: Checks SQL files as sqlsense.toml says. Needs a JDK and Maven.
  entry: sqlsense check
  language: script
  files: (?i)\.(sql|hql|ddl|dml|psql|pgsql|mysql)$
  require_serial: true
- id: sqlsense-format
  name: sqlsense format
  description: Lays out SQL files as sqlsense.toml says. Needs a JDK and Maven.
  entry: sqlsense format --write
  language: script
  files: (?i)\.(sql|hql|ddl|dml|psql|pgsql|mysql)$
  require_serial: true
