-- Each set's parameters beside its outcomes.
SELECT * EXCEPT (replicate, seed)
FROM parameter_sets JOIN outcomes USING (set_id)
ORDER BY set_id
