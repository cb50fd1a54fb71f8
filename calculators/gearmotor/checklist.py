from calculators.core.checklist import Checklist
from calculators.drive_train import checklist as drive

CHECKLIST = Checklist(drive.CHECKLIST)
NOT_COVERED = (
    "belt tension and slip, rope traction and wheel grip",
    "a load that runs downhill",
    "a rope that goes slack in a hard stop",
    *drive.NOT_COVERED,
)
