-- Reports of the size and the kinds of TPC-DS's, in SQL that Spark and Flink both take.
SELECT k.region, k.city, b.maker, b.drive, avg(r.minutes_ridden) AS mean_minutes, avg(r.fare) AS mean_fare,
       sum(r.discount) AS discounts, sum(r.paid) AS takings, stddev_samp(r.metres) AS spread, count(DISTINCT r.rider_id) AS people
FROM rides r, calendar c, docks k, bikes b, riders p, offers o
WHERE r.day_id = c.day_id AND r.from_dock = k.dock_id AND r.bike_id = b.bike_id AND r.rider_id = p.rider_id AND r.offer_id = o.offer_id
  AND c.the_year = 2023 AND c.the_month IN (4, 5, 6, 9) AND (o.channel = 'email' OR o.channel = 'poster')
  AND ((p.segment = 'student' AND r.fare BETWEEN 1.00 AND 4.50) OR (p.segment = 'commuter' AND r.fare BETWEEN 2.00 AND 9.00))
  AND substring(p.postcode, 1, 2) IN ('10', '12', '13', '20', '22', '80')
GROUP BY ROLLUP (k.region, k.city, b.maker, b.drive)
ORDER BY k.region, k.city, b.maker, b.drive
LIMIT 100;

WITH spending AS (
  SELECT p.rider_id, p.first_name, p.last_name, p.email, c.the_year, sum((r.fare - r.discount + r.tax) / 2) AS spent, 'ride' AS bought
  FROM riders p JOIN rides r ON r.rider_id = p.rider_id JOIN calendar c ON c.day_id = r.day_id
  GROUP BY p.rider_id, p.first_name, p.last_name, p.email, c.the_year
  UNION ALL
  SELECT p.rider_id, p.first_name, p.last_name, p.email, c.the_year, sum((s.price - s.discount + s.tax) / 2) AS spent, 'pass' AS bought
  FROM riders p JOIN passes s ON s.rider_id = p.rider_id JOIN calendar c ON c.day_id = s.day_id
  GROUP BY p.rider_id, p.first_name, p.last_name, p.email, c.the_year)
SELECT rides_now.rider_id, rides_now.first_name, rides_now.last_name, rides_now.email
FROM spending rides_then, spending rides_now, spending passes_then, spending passes_now
WHERE rides_now.rider_id = rides_then.rider_id AND rides_then.rider_id = passes_now.rider_id AND rides_then.rider_id = passes_then.rider_id
  AND rides_then.bought = 'ride' AND rides_now.bought = 'ride' AND passes_then.bought = 'pass' AND passes_now.bought = 'pass'
  AND rides_then.the_year = 2022 AND rides_now.the_year = 2022 + 1 AND passes_then.the_year = 2022 AND passes_now.the_year = 2022 + 1
  AND CASE WHEN passes_then.spent > 0 THEN passes_now.spent / passes_then.spent ELSE NULL END
    > CASE WHEN rides_then.spent > 0 THEN rides_now.spent / rides_then.spent ELSE NULL END
ORDER BY rides_now.rider_id, rides_now.last_name
LIMIT 100;

WITH monthly AS (
  SELECT k.district, b.maker, c.the_year, c.the_month, sum(r.paid) AS takings,
         avg(sum(r.paid)) OVER (PARTITION BY k.district, b.maker, c.the_year) AS usual,
         rank() OVER (PARTITION BY k.district, b.maker ORDER BY c.the_year, c.the_month) AS place
  FROM rides r JOIN docks k ON k.dock_id = r.from_dock JOIN bikes b ON b.bike_id = r.bike_id JOIN calendar c ON c.day_id = r.day_id
  WHERE c.the_year = 2023 OR (c.the_year = 2022 AND c.the_month = 12) OR (c.the_year = 2024 AND c.the_month = 1)
  GROUP BY k.district, b.maker, c.the_year, c.the_month)
SELECT m.district, m.maker, m.the_month, m.usual, m.takings, earlier.takings AS month_before, later.takings AS month_after
FROM monthly m
JOIN monthly earlier ON earlier.district = m.district AND earlier.maker = m.maker AND earlier.place = m.place - 1
JOIN monthly later ON later.district = m.district AND later.maker = m.maker AND later.place = m.place + 1
WHERE m.the_year = 2023 AND m.usual > 0 AND abs(m.takings - m.usual) / m.usual > 0.15
ORDER BY m.takings - m.usual, m.district
LIMIT 100;

SELECT p.city, p.segment, p.birth_year / 10 AS age_band, count(*) AS people, min(p.points) AS fewest, max(p.points) AS most, avg(p.points) AS mean
FROM riders p
WHERE p.city IN ('Lyon', 'Porto', 'Ghent', 'Turku', 'Graz')
  AND EXISTS (SELECT 1 FROM rides r JOIN calendar c ON c.day_id = r.day_id
              WHERE r.rider_id = p.rider_id AND c.the_year = 2023 AND c.the_quarter < 4)
  AND NOT EXISTS (SELECT 1 FROM passes s JOIN calendar c ON c.day_id = s.day_id
                  WHERE s.rider_id = p.rider_id AND c.the_day BETWEEN DATE '2023-01-01' AND DATE '2023-01-01' + INTERVAL '90' DAY)
  AND p.rider_id IN (SELECT f.rider_id FROM refunds f GROUP BY f.rider_id
                     HAVING sum(f.amount) > (SELECT 1.2 * avg(g.amount + g.fee) FROM refunds g WHERE g.reason <> 'weather'))
GROUP BY p.city, p.segment, p.birth_year / 10
ORDER BY p.city, p.segment
LIMIT 100;

WITH earned AS (
  SELECT k.dock_name, sum(r.paid) AS takings, sum(coalesce(f.amount, 0)) AS refunded, sum(r.margin - coalesce(f.loss, 0)) AS margin
  FROM rides r LEFT JOIN refunds f ON f.ride_id = r.ride_id JOIN calendar c ON c.day_id = r.day_id JOIN docks k ON k.dock_id = r.from_dock
  WHERE c.the_day BETWEEN CAST('2023-08-01' AS DATE) AND CAST('2023-08-31' AS DATE) AND k.slots > 12
  GROUP BY k.dock_name),
sold AS (
  SELECT o.offer_name, sum(s.paid) AS takings, sum(CASE WHEN s.days_valid = 0 THEN s.price ELSE 0 END) AS refunded, sum(s.margin) AS margin
  FROM passes s JOIN calendar c ON c.day_id = s.day_id JOIN offers o ON o.offer_id = s.offer_id
  WHERE c.the_day BETWEEN CAST('2023-08-01' AS DATE) AND CAST('2023-08-31' AS DATE) AND o.active
  GROUP BY o.offer_name),
mended AS (
  SELECT b.maker, CAST(0 AS DECIMAL(7, 2)) AS takings, sum(w.parts * w.material) AS refunded, -sum(w.labour + w.material) AS margin
  FROM repairs w JOIN calendar c ON c.day_id = w.day_id JOIN bikes b ON b.bike_id = w.bike_id
  WHERE c.the_day BETWEEN CAST('2023-08-01' AS DATE) AND CAST('2023-08-31' AS DATE) AND b.cost > 400
  GROUP BY b.maker)
SELECT line, item, sum(takings) AS takings, sum(refunded) AS refunded, round(sum(margin), 1) AS margin
FROM (SELECT 'rides' AS line, concat('dock ', dock_name) AS item, takings, refunded, margin FROM earned
      UNION ALL SELECT 'passes', concat('offer ', offer_name), takings, refunded, margin FROM sold
      UNION ALL SELECT 'repairs', concat('maker ', upper(maker)), takings, refunded, margin FROM mended) lines
GROUP BY ROLLUP (line, item)
ORDER BY line, item
LIMIT 100;

SELECT k.dock_name, k.district, k.city,
       sum(CASE WHEN c.day_name = 'Monday' THEN r.paid ELSE NULL END) AS mondays,
       sum(CASE WHEN c.day_name = 'Tuesday' THEN r.paid ELSE NULL END) AS tuesdays,
       sum(CASE WHEN c.day_name = 'Wednesday' THEN r.paid ELSE NULL END) AS wednesdays,
       sum(CASE WHEN c.day_name = 'Thursday' THEN r.paid ELSE NULL END) AS thursdays,
       sum(CASE WHEN c.day_name = 'Friday' THEN r.paid ELSE NULL END) AS fridays,
       sum(CASE WHEN c.day_name IN ('Saturday', 'Sunday') OR c.holiday THEN r.paid ELSE NULL END) AS days_off
FROM calendar c, rides r, docks k
WHERE c.day_id = r.day_id AND k.dock_id = r.to_dock AND k.latitude > 45.5 AND c.the_year = 2023
GROUP BY k.dock_name, k.district, k.city
ORDER BY k.dock_name, k.district, mondays
LIMIT 100;
