-- A bicycle hire's warehouse. Each table gets its engine's storage clause at the end.
CREATE TABLE rides (ride_id BIGINT, day_id INT, rider_id BIGINT, bike_id INT, from_dock INT, to_dock INT, offer_id INT, minutes_ridden INT, metres INT, fare DECIMAL(7, 2), discount DECIMAL(7, 2), tax DECIMAL(7, 2), paid DECIMAL(7, 2), margin DECIMAL(7, 2));
CREATE TABLE passes (pass_id BIGINT, day_id INT, rider_id BIGINT, dock_id INT, offer_id INT, days_valid INT, price DECIMAL(7, 2), discount DECIMAL(7, 2), tax DECIMAL(7, 2), paid DECIMAL(7, 2), margin DECIMAL(7, 2));
CREATE TABLE refunds (ride_id BIGINT, day_id INT, rider_id BIGINT, reason STRING, amount DECIMAL(7, 2), fee DECIMAL(7, 2), loss DECIMAL(7, 2));
CREATE TABLE repairs (bike_id INT, day_id INT, dock_id INT, part_name STRING, parts INT, labour DECIMAL(7, 2), material DECIMAL(7, 2));
CREATE TABLE riders (rider_id BIGINT, first_name STRING, last_name STRING, email STRING, birth_year INT, city STRING, postcode STRING, segment STRING, joined DATE, points INT);
CREATE TABLE bikes (bike_id INT, maker STRING, frame STRING, drive STRING, colour STRING, gears INT, weight DOUBLE, cost DECIMAL(7, 2), bought DATE);
CREATE TABLE docks (dock_id INT, dock_name STRING, district STRING, city STRING, region STRING, slots INT, latitude DOUBLE, longitude DOUBLE, opened DATE);
CREATE TABLE offers (offer_id INT, offer_name STRING, channel STRING, budget DECIMAL(15, 2), active BOOLEAN);
CREATE TABLE calendar (day_id INT, the_day DATE, the_year INT, the_quarter INT, the_month INT, the_week INT, day_name STRING, holiday BOOLEAN);
