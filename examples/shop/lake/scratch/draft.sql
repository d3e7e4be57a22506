-- A draft, which sqlsense.toml leaves out.
SELECT customer_id, FROM prod.orders WHERE
