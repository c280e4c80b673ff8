-- Each set's parameters beside its verdicts.
SELECT *
FROM parameter_sets
JOIN (SELECT pool AS set_id, * EXCEPT (pooled, pool) FROM pool_programmes WHERE NOT pooled)
  USING (set_id)
ORDER BY set_id
