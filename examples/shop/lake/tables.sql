CREATE TABLE prod.orders (id BIGINT, customer_id BIGINT, total DECIMAL(10, 2), dt STRING)
USING parquet
PARTITIONED BY (dt);

CREATE TABLE prod.revenue (orders BIGINT, total DECIMAL(20, 2), dt STRING)
USING parquet
PARTITIONED BY (dt);
