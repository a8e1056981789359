"""What masting saves under proportional predation, against the predators' diapause."""

from scripts.findings import OURS, PAPER, READING, claims_of, save_finding
from seedwave.paper import input_data, legend, new_figure, parameters_of, quantity_in

data = input_data()
p, steady = parameters_of(data), quantity_in(data, "seeds_per_plant.proportional").value
expected = claims_of("doublet2023")["proportional_masting_yield"].published
figure, ax = new_figure(width=5.2, height=3.1)
ax.axhline(expected, linewidth=4, label="the paper: no difference", **PAPER)
ax.plot(data.year, data.by_diapause / steady, ".:", color="black", label="other values of $d$")
for d, case, look, label in (
    (p["masting.diapause"], "", OURS, f"we compute, with $d$ = {p['masting.diapause']}"),
    (0, ".no_diapause", READING, "if $d$ = 0 was meant"),
):
    value, uncertainty, _ = quantity_in(data, f"seeds_per_plant.proportional_masting{case}")
    dot = look | {"linestyle": "none", "markersize": 7, "label": label}
    ax.errorbar(d, value / steady, uncertainty / steady, **dot)
ax.set(xlabel="predators' delay $d$ (years)", ylabel="seeds with masting ÷ seeds without")
ax.locator_params("x", integer=True)
legend(figure)
save_finding(figure, data)
