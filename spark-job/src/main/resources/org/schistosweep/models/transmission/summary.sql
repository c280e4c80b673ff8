-- What `run` prints: a line for each endemic state, or for each setting where those are over 40.
-- There, r0 and the burdens are left out, as they differ.
WITH states AS (
  SELECT count(DISTINCT struct(setting, r0, endemic_burden)) AS count FROM set_outcomes
)
SELECT
  setting,
  round(state.r0, 3) AS r0,
  round(state.endemic_burden, 3) AS endemic_burden,
  round(state.breakpoint_burden, 4) AS breakpoint_burden,
  count(*) AS programmes,
  count_if(interrupted) AS interrupted,
  min(fewest_rounds) AS fewest_rounds
FROM (
  SELECT
    set_id, setting, interrupted, fewest_rounds,
    IF(states.count <= 40, struct(r0, endemic_burden, breakpoint_burden), NULL) AS state
  FROM set_outcomes CROSS JOIN states
)
GROUP BY setting, state
ORDER BY min(set_id)
