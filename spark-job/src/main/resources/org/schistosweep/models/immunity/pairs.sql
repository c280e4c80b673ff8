-- A row for each set that is accepted by pass_cross_sectional: whether it also is by pass_all, and
-- the number of pairs of each kind in which it has the lower contact rate. A set is accepted when it
-- belongs to a pair; if the peak shift is left out, when it passes.
--
-- Two sets are a pair when both pass, they differ only in contact_rate, by the set ratio, and they
-- show the peak shift: the lower rate has the lower peak, in the same age group or a later one.
-- PairRule.java is the same rule of contact rates, for resamples and the report.
WITH passing AS (
  SELECT
    set_id,
    parameters.contact_rate,
    family,
    mean_peak_level,
    mean_peak_group,
    pass_all >= :verdicts_threshold AS passes_all
  FROM set_tallies
  WHERE pass_cross_sectional >= :verdicts_threshold
),
shifts AS (
  SELECT low.set_id AS low_id, high.set_id AS high_id, low.passes_all AND high.passes_all AS by_all
  FROM passing AS low
  JOIN passing AS high USING (family)
  WHERE high.contact_rate > low.contact_rate
    AND abs(high.contact_rate - low.contact_rate * :verdicts_contact_ratio)
      <= 1e-9 * high.contact_rate
    AND low.mean_peak_level < high.mean_peak_level
    AND low.mean_peak_group >= high.mean_peak_group
),
members AS (
  SELECT set_id, set_id = low_id AS is_low, by_all
  FROM shifts
  LATERAL VIEW explode(array(low_id, high_id)) AS set_id
  UNION ALL
  SELECT set_id, false, passes_all
  FROM passing
  WHERE array_contains(:criteria_leave_out, 'peak_shift')
)
SELECT
  set_id,
  bool_or(by_all) AS accepted_all,
  count_if(is_low) AS pairs_cross_sectional,
  count_if(is_low AND by_all) AS pairs_all
FROM members
GROUP BY set_id
