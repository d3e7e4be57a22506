CREATE VIEW paid AS
SELECT id, customer_id, product_id, store_id, placed_on, currency, quantity, amount - discount AS net FROM orders;

INSERT INTO customer_summary
SELECT c.id AS customer_id, c.first_name, c.last_name, concat(c.first_name, c.last_name) AS full_name, c.email, c.phone,
  c.country, c.city, c.since, c.segment, p.id AS order_id, p.placed_on, year(p.placed_on) AS order_year, p.quantity,
  p.currency, p.net * r.rate AS net_value, p.net / p.quantity AS unit_value, g.name AS product, g.brand, g.category,
  g.cost * p.quantity AS cost, p.net - g.cost * p.quantity AS margin, g.weight * p.quantity AS weight, s.name AS store,
  s.region, s.country = c.country AS domestic, s.opened_on, s.manager, r.rate, r.valid_on,
  p.net * 30 AS customer_lifetime_value_over_30_days_in_reporting_currency,
  p.net * 90 AS customer_lifetime_value_over_90_days_in_reporting_currency,
  coalesce(c.segment, s.region) AS cohort, timestampdiff(DAY, c.since, p.placed_on) AS age_in_days
FROM paid p
JOIN customers c ON c.id = p.customer_id
JOIN products g ON g.id = p.product_id
JOIN stores s ON s.id = p.store_id
JOIN rates r ON r.currency = p.currency;

INSERT INTO regions SELECT m.region, m.margin, s.manager, o.channel FROM customer_summary m, stores s, orders o;
INSERT INTO stores SELECT margin AS target FROM regions;
