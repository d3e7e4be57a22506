ADD CUSTOMJAR money-udfs;

INSERT OVERWRITE ${env}.revenue PARTITION (dt = '${day}')
SELECT count(*), sum(total)
FROM ${env}.orders
WHERE dt = '${day}';
