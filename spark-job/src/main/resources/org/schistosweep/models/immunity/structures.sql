-- Table 2 of Mitchell et al. 2012: a row for each structure, in the order of the config. Of a
-- one-at-a-time design, only the baseline counts.
SELECT * EXCEPT (bar, parameter, value)
FROM counts
WHERE parameter = 'baseline'
ORDER BY bar
