-- What each country bought, day by day.
CREATE VIEW paid_orders AS
WITH paid AS (SELECT * FROM orders WHERE status = 'paid')
SELECT customer_id, placed_on, amount - discount AS net
FROM paid;

INSERT INTO revenue
SELECT p.placed_on, sum(p.net), c.country, count(DISTINCT c.id)
FROM paid_orders p
JOIN customers c ON c.id = p.customer_id
GROUP BY p.placed_on, c.country;

SELECT country, sum(total) AS total FROM revenue GROUP BY country;
