package stromvkg.settlement.document;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.events.availability.InputVersion;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.formats.invoice.Invoice;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.RateTable;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.setup.Issuer;

/**
 * A document with all that is needed to print it again as it was.
 *
 * @param interest absent where late payment bears none
 * @param setOffs the other documents that were set off against this one when it was issued
 * @param figures the bid's year, in a statement
 * @param inputs the versions that the amounts rest on
 * @param explanation the hash of the positions' derivations
 * @param readings the values of the switches that made a statement; absent in other documents, and where release 0.1.0 did
 */
public record IssuedDocument(
        String number,
        String run,
        ControlZone zone,
        LocalDate issuedOn,
        LocalDate dueOn,
        PaymentReference paymentReference,
        Draft content,
        Issuer issuer,
        Invoice.Party recipient,
        String recipientIban,
        @Nullable InterestTerms interest,
        List<SetOff> setOffs,
        YearResult.@Nullable BidResult figures,
        List<YearResult.Period> periods,
        List<InputVersion> inputs,
        String explanation,
        @Nullable Map<String, String> readings) {
    /** Without readings, as release 0.1.0 made it. */
    public IssuedDocument(
            String number,
            String run,
            ControlZone zone,
            LocalDate issuedOn,
            LocalDate dueOn,
            PaymentReference paymentReference,
            Draft content,
            Issuer issuer,
            Invoice.Party recipient,
            String recipientIban,
            @Nullable InterestTerms interest,
            List<SetOff> setOffs,
            YearResult.@Nullable BidResult figures,
            List<YearResult.Period> periods,
            List<InputVersion> inputs,
            String explanation) {
        this(
                number,
                run,
                zone,
                issuedOn,
                dueOn,
                paymentReference,
                content,
                issuer,
                recipient,
                recipientIban,
                interest,
                setOffs,
                figures,
                periods,
                inputs,
                explanation,
                null);
    }

    /** From which day, and at which of the two rates, what is open bears interest. */
    public record InterestTerms(RateTable.Kind rate, LocalDate from) {}

    /** An amount, above 0, by which both documents' open amounts fall. */
    public record SetOff(String number, Money amount, Entry.Means means) {}
}
