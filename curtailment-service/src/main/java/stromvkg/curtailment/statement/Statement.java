package stromvkg.curtailment.statement;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitResult;
import stromvkg.rules.curtailment.UnitYear;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A unit's statement of a month, or of a year's fixed charges. One person prepares it and another releases it. After
 * that it never changes: a correction is the next version, which bills the difference.
 *
 * @param period such as {@code 2027-03} or {@code 2027}
 * @param net what this version bills before VAT, positive in the participant's favour
 * @param preparedBy only while it is a draft
 */
record Statement(
        String id,
        Status status,
        ReliefUnitId unit,
        BidderId bidder,
        ControlZone zone,
        String period,
        int version,
        Figures figures,
        List<Position> positions,
        Money net,
        @Nullable String preparedBy,
        @Nullable Invoice invoice) {
    enum Status implements Coded {
        DRAFT,
        RELEASED
    }

    /** What a statement can bill. */
    enum Item implements Coded {
        REFUND("Finanzielle Erstattung"),
        RAMP_REFUND("Erstattung der Rampen"),
        COMPENSATION("Kompensation variabler Stromnebenkosten"),
        PENALTY("Pönale"),
        FIXED_CHARGE_COMPENSATION("Kompensation fixer Stromnebenkosten");

        final String german;

        Item(String german) {
            this.german = german;
        }
    }

    /** Amounts are positive in the participant's favour. */
    record Position(Item item, Money total, Money billedBefore, Money amount, BigDecimal vatPercent) {}

    /**
     * The period's result, of which either the month or the year is present.
     *
     * @param explanation the hash of the derivations
     * @param quarterHours the hash of a month's table
     */
    record Figures(
            @Nullable UnitResult month,
            @Nullable UnitYear year,
            String explanation,
            @Nullable String quarterHours,
            List<Finding> warnings) {
        Map<Item, Money> totals() {
            return new EnumMap<>(
                    month == null
                            ? Map.of(
                                    Item.FIXED_CHARGE_COMPENSATION,
                                    Objects.requireNonNull(year).compensation())
                            : Map.of(
                                    Item.REFUND,
                                    month.refund(),
                                    Item.RAMP_REFUND,
                                    month.rampRefund(),
                                    Item.COMPENSATION,
                                    month.compensation(),
                                    Item.PENALTY,
                                    month.penalty().negate()));
        }

        boolean restOnTheSameAs(Figures other) {
            return explanation.equals(other.explanation) && Objects.equals(quarterHours, other.quarterHours);
        }
    }

    @EventType("curtailment.statement-prepared")
    record Prepared(Statement statement) {}

    @EventType("curtailment.statement-discarded")
    record Discarded(String id) {}

    @EventType("curtailment.statement-released")
    record Released(String id, Invoice invoice) {}

    Statement releasedAs(Invoice document) {
        return new Statement(
                id, Status.RELEASED, unit, bidder, zone, period, version, figures, positions, net, null, document);
    }

    Invoice document() {
        if (invoice == null) {
            throw Refusal.conflict(Finding.of("not-released", "A draft has no document."));
        }
        return invoice;
    }
}
