-- A row for each bar: its six counts, each with its 95% interval. That runs from the 25th lowest to
-- the 25th highest of the 999 resamples, and is widened to hold the count itself if need be.
WITH observed AS (
  SELECT
    bar,
    parameters.mechanism,
    parameters.a2_antigen,
    parameters.a2_target,
    parameters.a1_antigen,
    varied_parameter AS parameter,
    varied_value AS value,
    count(*) AS sets,
    count(pairs.accepted_all) AS accepted_cross_sectional,
    count_if(pairs.accepted_all) AS accepted_all,
    coalesce(sum(pairs.pairs_cross_sectional), 0) AS pairs_cross_sectional,
    coalesce(sum(pairs.pairs_all), 0) AS pairs_all,
    count_if(pass_cross_sectional >= :verdicts_threshold) AS passing_alone_cross_sectional,
    count_if(pass_all >= :verdicts_threshold) AS passing_alone_all
  FROM set_tallies
  LEFT JOIN pairs USING (set_id)
  GROUP BY ALL
),
-- A bar without contenders is missing here, and counts 0 in every resample.
sorted AS (
  SELECT
    bar,
    sort_array(collect_list(accepted_cross_sectional)) AS accepted_cross_sectional,
    sort_array(collect_list(accepted_all)) AS accepted_all,
    sort_array(collect_list(pairs_cross_sectional)) AS pairs_cross_sectional,
    sort_array(collect_list(pairs_all)) AS pairs_all,
    sort_array(collect_list(passing_alone_cross_sectional)) AS passing_alone_cross_sectional,
    sort_array(collect_list(passing_alone_all)) AS passing_alone_all
  FROM resampled_counts
  WHERE resample > 0
  GROUP BY bar
)
SELECT
  o.*,
  least(o.accepted_cross_sectional, coalesce(s.accepted_cross_sectional[24], 0))
    AS accepted_cross_sectional_low,
  greatest(o.accepted_cross_sectional, s.accepted_cross_sectional[974])
    AS accepted_cross_sectional_high,
  least(o.accepted_all, coalesce(s.accepted_all[24], 0)) AS accepted_all_low,
  greatest(o.accepted_all, s.accepted_all[974]) AS accepted_all_high,
  least(o.pairs_cross_sectional, coalesce(s.pairs_cross_sectional[24], 0))
    AS pairs_cross_sectional_low,
  greatest(o.pairs_cross_sectional, s.pairs_cross_sectional[974])
    AS pairs_cross_sectional_high,
  least(o.pairs_all, coalesce(s.pairs_all[24], 0)) AS pairs_all_low,
  greatest(o.pairs_all, s.pairs_all[974]) AS pairs_all_high,
  least(o.passing_alone_cross_sectional, coalesce(s.passing_alone_cross_sectional[24], 0))
    AS passing_alone_cross_sectional_low,
  greatest(o.passing_alone_cross_sectional, s.passing_alone_cross_sectional[974])
    AS passing_alone_cross_sectional_high,
  least(o.passing_alone_all, coalesce(s.passing_alone_all[24], 0)) AS passing_alone_all_low,
  greatest(o.passing_alone_all, s.passing_alone_all[974]) AS passing_alone_all_high
FROM observed AS o
LEFT JOIN sorted AS s ON o.bar = s.bar
