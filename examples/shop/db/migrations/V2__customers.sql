UPDATE clients SET name = trim(name) WHERE name <> trim(name);

ALTER TABLE clients RENAME TO customers;
