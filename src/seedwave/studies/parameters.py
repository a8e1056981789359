from seedwave.models.section import Section


class Studies(Section):
    pass
