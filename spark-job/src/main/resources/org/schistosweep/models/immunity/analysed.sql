-- The replicates as the sensitivity indices take them. Where A1 was measured and never falls, that
-- counts as the group after the latest in which it does.
SELECT *,
  if(mean_a1 IS NULL, NULL, (SELECT max(switch_group) FROM replicates) + 1) AS never_switch_group
FROM replicates
