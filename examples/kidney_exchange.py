"""A kidney exchange. A request is a patient with a willing donor, and two such pairs can swap their donors."""

from search_spaces import Choice, Integer, Scenario

DAY = 86400
BLOOD_TYPES = ("O", "A", "B", "AB")


def can_donate(giving, receiving):
    fits_blood = giving.donor == "O" or receiving.patient in (giving.donor, "AB")
    return fits_blood and giving.donor_age <= receiving.patient_age + 25


class Exchange(Scenario):
    attributes = (
        Choice("patient", BLOOD_TYPES, "A"),
        Choice("donor", BLOOD_TYPES, "A"),
        Integer("patient_age", 18, 80, 50),
        Integer("donor_age", 18, 70, 45),
    )
    wait = (30 * DAY, 720 * DAY)

    def weight(self, a, b):
        return can_donate(a, b) and can_donate(b, a)


class HardestFirst:
    """Swap as soon as possible. Patients of type O come first, since the fewest donors suit them."""

    def on_arrival(self, market, u):
        others = [v for v in market.neighbours(u) if market.level(v) == 0]
        if others:
            market.match(u, min(others, key=lambda v: market.request(v).patient != "O"), 1)
