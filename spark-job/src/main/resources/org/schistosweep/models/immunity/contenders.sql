-- The replicates of the sets that could pass in a resample.
--
-- By Chernoff's bound, a set of n replicates at a fraction p below the threshold t reaches t in a
-- resample with a chance of at most exp(-n (1 - exp(-KL(t, p)))). Where that is under e^-14, or
-- one in a million, the set is left out.
WITH sets AS (
  SELECT set_id, bar, family, contact_rate
  FROM (
    SELECT
      set_id, bar, family, parameters.contact_rate,
      replicates AS n, pass_cross_sectional AS p, :verdicts_threshold AS t
    FROM set_tallies
  )
  WHERE p >= t
    OR p > 0 AND n * (1 - pow(p, t) * pow(1 - p, 1 - t) / (pow(t, t) * pow(1 - t, 1 - t))) < 14
)
SELECT /*+ BROADCAST(sets) */
  bar, family, contact_rate, set_id, replicate, pass_cross_sectional, pass_all, peak_level, peak_group
FROM replicates
JOIN sets USING (set_id)
