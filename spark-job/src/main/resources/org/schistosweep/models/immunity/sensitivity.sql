-- Fig. 1 of Mitchell et al. 2012: a row for each structure and varied value, the baseline first.
SELECT * EXCEPT (bar, structure)
FROM (
  SELECT *, min(bar) OVER (PARTITION BY mechanism, a2_antigen, a2_target, a1_antigen) AS structure
  FROM counts
)
ORDER BY structure, parameter != 'baseline', parameter, value
