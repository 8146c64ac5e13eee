"""How each kind of vertex looks, in any format."""

from normativ.workbench.graph import FAILED, INPUT, LIST, STEP, TABLE, VERDICT

# Fill and outline.
COLOURS = {
    INPUT: ("#e8f1fb", "#5b8bc0"),
    TABLE: ("#fbf3dd", "#b8973d"),
    LIST: ("#efeafa", "#8a76c0"),
    STEP: ("#ffffff", "#8a929b"),
    VERDICT: ("#e6f4e8", "#4f9a5c"),
    FAILED: ("#fbe7e5", "#c0594f"),
}
INK, MUTED, OVERLAY = "#1c2126", "#56606a", "#c8401e"
