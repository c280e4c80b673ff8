-- A row for each structure and each ordered pair of criteria. Of a one-at-a-time design, only the
-- baseline counts.
--
-- Every set weighs the same, even where early stopping gave it more replicates than another. The
-- weights are integers, so that the sums do not depend on their order.
WITH criteria AS (
  -- `bit` is the criterion's own in tallies.failed; `rivals` are the bits of the other criteria,
  -- of the 2559 that all the criteria's bits add up to. peak_level is listed only if it has bounds.
  SELECT * FROM VALUES
    ('prevalence',           1, 2559 - 1 - 2 - 4),
    ('prevalence_younger',   2, 2559 - 1 - 2),
    ('prevalence_older',     4, 2559 - 1 - 4),
    ('peak_age',             8, 2559 - 8),
    ('adult_reduction',     16, 2559 - 16),
    ('aggregation',         32, 2559 - 32),
    ('antibody_switch',     64, 2559 - 64),
    ('switch_age',         128, 2559 - 128),
    ('post_treatment',     256, 2559 - 256),
    ('peak_level',        2048, 2559 - 2048)
    AS criteria (name, bit, rivals)
  WHERE name != 'peak_level' OR :criteria_peak_level != array(0D, double('inf'))
),
patterns AS (
  SELECT
    parameters.mechanism,
    parameters.a2_antigen,
    parameters.a2_target,
    parameters.a1_antigen,
    failed,
    min(set_id) AS first_set,
    sum(n * (:replicates * 1048576L DIV replicates)) AS weight
  FROM tallies
  JOIN set_tallies USING (set_id)
  WHERE varied_parameter = 'baseline'
  GROUP BY ALL
)
SELECT
  mechanism,
  a2_antigen,
  a2_target,
  a1_antigen,
  one.name AS criterion,
  other.name AS other_criterion,
  sum(if(failed & (one.bit | other.bit) != 0, weight, 0)) / sum(weight) AS fail_either,
  sum(if(one.bit = other.bit,
    if(failed & one.bit != 0 AND failed & one.rivals = 0, weight, 0), NULL)) / sum(weight)
    AS fail_alone,
  sum(if(one.bit = other.bit AND one.bit != 256,
    if(failed & one.bit != 0 AND failed & one.rivals & (2559 - 256) = 0, weight, 0), NULL)) / sum(weight)
    AS fail_alone_cross_sectional
FROM patterns
CROSS JOIN criteria AS one
CROSS JOIN criteria AS other
GROUP BY ALL
ORDER BY min(first_set), min(one.bit), min(other.bit)
