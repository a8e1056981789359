%YAML 1.1
---
version: https://codecheck.org.uk/spec/config/2.0/
paper:
  title: 'Seedwave: a replication of five papers on Allee effects and seed dispersal'
  authors:
  - name: The Seedwave developers
  reference: Seedwave 1.2.0, a software package. See CITATION.cff.
manifest:
- file: results/report.html
  comment: The verdicts, with every figure and table
- file: results/claims.csv
  comment: Each published claim, and whether it holds
- file: results/doublet2023/fig1.pdf
  comment: Fig. 1 of Doublet et al. (2023)
- file: results/doublet2023/fig2.pdf
  comment: Fig. 2 of Doublet et al. (2023)
- file: results/doublet2023/fig3.pdf
  comment: Fig. 3 of Doublet et al. (2023)
- file: results/doublet2023/fig4.pdf
  comment: Fig. 4 of Doublet et al. (2023)
- file: results/doublet2023/fig5.pdf
  comment: Fig. 5 of Doublet et al. (2023)
- file: results/doublet2023/fig6.pdf
  comment: Fig. 6 of Doublet et al. (2023)
- file: results/doublet2023/fig7.pdf
  comment: Fig. 7 of Doublet et al. (2023)
- file: results/doublet2023/fig8.pdf
  comment: Fig. 8 of Doublet et al. (2023)
- file: results/doublet2023/lemmas.pdf
  comment: Lemmas 1–3 of Doublet et al. (2023)
- file: results/doublet2023/findings/barren_years.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/blunt_kernel_dip.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/blunt_kernel_tail.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/core_reach.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/masting_lag.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/masting_share.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/mean_crop.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/findings/proportional_masting.pdf
  comment: The picture of a finding of Doublet et al. (2023)
- file: results/doublet2023/quantities.csv
  comment: The quantities of Doublet et al. (2023)
- file: results/doublet2023/summary.md
  comment: The summary of Doublet et al. (2023)
- file: results/doublet2023/audit/versions.pdf
  comment: The claims in the best versions of Doublet et al. (2023)
- file: results/louvega2013/fig1_1.pdf
  comment: Fig. 1.1 of Lou Vega (2013)
- file: results/louvega2013/fig1_2.pdf
  comment: Fig. 1.2 of Lou Vega (2013)
- file: results/louvega2013/fig1_3.pdf
  comment: Fig. 1.3 of Lou Vega (2013)
- file: results/louvega2013/fig1_4.pdf
  comment: Fig. 1.4 of Lou Vega (2013)
- file: results/louvega2013/fig1_5.pdf
  comment: Fig. 1.5 of Lou Vega (2013)
- file: results/louvega2013/fig1_6.pdf
  comment: Fig. 1.6 of Lou Vega (2013)
- file: results/louvega2013/fig1_7.pdf
  comment: Fig. 1.7 of Lou Vega (2013)
- file: results/louvega2013/fig1_8.pdf
  comment: Fig. 1.8 of Lou Vega (2013)
- file: results/louvega2013/fig1_9.pdf
  comment: Fig. 1.9 of Lou Vega (2013)
- file: results/louvega2013/fig2_1.pdf
  comment: Fig. 2.1 of Lou Vega (2013)
- file: results/louvega2013/fig2_2.pdf
  comment: Fig. 2.2 of Lou Vega (2013)
- file: results/louvega2013/fig2_3.pdf
  comment: Fig. 2.3 of Lou Vega (2013)
- file: results/louvega2013/fig2_4.pdf
  comment: Fig. 2.4 of Lou Vega (2013)
- file: results/louvega2013/fig2_5.pdf
  comment: Fig. 2.5 of Lou Vega (2013)
- file: results/louvega2013/fig2_6.pdf
  comment: Fig. 2.6 of Lou Vega (2013)
- file: results/louvega2013/fig2_7.pdf
  comment: Fig. 2.7 of Lou Vega (2013)
- file: results/louvega2013/fig2_8.pdf
  comment: Fig. 2.8 of Lou Vega (2013)
- file: results/louvega2013/fig2_9.pdf
  comment: Fig. 2.9 of Lou Vega (2013)
- file: results/louvega2013/fig2_10.pdf
  comment: Fig. 2.10 of Lou Vega (2013)
- file: results/louvega2013/fig2_11.pdf
  comment: Fig. 2.11 of Lou Vega (2013)
- file: results/louvega2013/fig2_12.pdf
  comment: Fig. 2.12 of Lou Vega (2013)
- file: results/louvega2013/fig2_13.pdf
  comment: Fig. 2.13 of Lou Vega (2013)
- file: results/louvega2013/fig2_14.pdf
  comment: Fig. 2.14 of Lou Vega (2013)
- file: results/louvega2013/table2_1.csv
  comment: Table 2.1 of Lou Vega (2013)
- file: results/louvega2013/findings/cause_of_pulses.pdf
  comment: The picture of a finding of Lou Vega (2013)
- file: results/louvega2013/findings/periodic_wave.pdf
  comment: The picture of a finding of Lou Vega (2013)
- file: results/louvega2013/findings/speed_table.pdf
  comment: The picture of a finding of Lou Vega (2013)
- file: results/louvega2013/findings/survival_condition.pdf
  comment: The picture of a finding of Lou Vega (2013)
- file: results/louvega2013/quantities.csv
  comment: The quantities of Lou Vega (2013)
- file: results/louvega2013/summary.md
  comment: The summary of Lou Vega (2013)
- file: results/louvega2013/audit/versions.pdf
  comment: The claims in the best versions of Lou Vega (2013)
- file: results/velazquez2017/fig1.pdf
  comment: Fig. 1 of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/fig2.pdf
  comment: Fig. 2 of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/fig3.pdf
  comment: Fig. 3 of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/fig4.pdf
  comment: Fig. 4 of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/figA1.pdf
  comment: Fig. A1 of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/table1.csv
  comment: Table 1 of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/findings/barnacle_order.pdf
  comment: The picture of a finding of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/quantities.csv
  comment: The quantities of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/summary.md
  comment: The summary of Velazquez-Castro and Eichhorn (2017)
- file: results/velazquez2017/audit/versions.pdf
  comment: The claims in the best versions of Velazquez-Castro and Eichhorn (2017)
- file: results/roques2012/fig1.pdf
  comment: Fig. 1 of Roques et al. (2012)
- file: results/roques2012/fig2.pdf
  comment: Fig. 2 of Roques et al. (2012)
- file: results/roques2012/quantities.csv
  comment: The quantities of Roques et al. (2012)
- file: results/roques2012/summary.md
  comment: The summary of Roques et al. (2012)
- file: results/roques2012/audit/versions.pdf
  comment: The claims in the best versions of Roques et al. (2012)
- file: results/kazimierski2018/fig1.pdf
  comment: Fig. 1 of Kazimierski et al. (2018)
- file: results/kazimierski2018/fig2.pdf
  comment: Fig. 2 of Kazimierski et al. (2018)
- file: results/kazimierski2018/fig3.pdf
  comment: Fig. 3 of Kazimierski et al. (2018)
- file: results/kazimierski2018/fig4.pdf
  comment: Fig. 4 of Kazimierski et al. (2018)
- file: results/kazimierski2018/fig5.pdf
  comment: Fig. 5 of Kazimierski et al. (2018)
- file: results/kazimierski2018/findings/delay_reversal.pdf
  comment: The picture of a finding of Kazimierski et al. (2018)
- file: results/kazimierski2018/quantities.csv
  comment: The quantities of Kazimierski et al. (2018)
- file: results/kazimierski2018/summary.md
  comment: The summary of Kazimierski et al. (2018)
- file: results/kazimierski2018/audit/versions.pdf
  comment: The claims in the best versions of Kazimierski et al. (2018)
