package stromvkg.rules.curtailment;

import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;

/** Chapter 5: the documents of an application. */
public enum ReliefEvidence implements Coded {
    DATA_EXCHANGE("5.1.2"),
    ADDITIONALITY("5.2.2"),
    METERING_CONCEPT("5.2.3"),
    GRID_OPERATOR_CONFIRMATION("5.2.4"),
    SUPPLIER_CONFIRMATION("5.2.5"),
    OPERATING_CONCEPT("5.2.6"),
    GROUP_CONCEPT("5.3.3"),
    RENEWABLE_CONFIRMATION("5.4");

    private final String chapter;

    ReliefEvidence(String chapter) {
        this.chapter = chapter;
    }

    public static List<ReliefEvidence> requiredOf(UnitProfile profile) {
        return Stream.of(values())
                .filter(evidence -> evidence.isRequiredOf(profile))
                .toList();
    }

    public String section() {
        return "Konzept " + chapter;
    }

    private boolean isRequiredOf(UnitProfile profile) {
        return switch (this) {
            case SUPPLIER_CONFIRMATION -> !profile.ownSupplier();
            case GROUP_CONCEPT -> profile.kind() == ReliefKind.GROUP;
            case RENEWABLE_CONFIRMATION -> profile.kind() == ReliefKind.SELF_CONSUMPTION;
            default -> true;
        };
    }
}
