package stromvkg.auction.transfer;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;

/**
 * § 60: an application as a party or the staff see it.
 *
 * @param awaits the party whose consent is outstanding
 * @param defects what would stand against an approval today
 * @param result what the future holder gets: shown to it once the giver has consented, since it holds the bid value
 * @param derivations for each replacing plant, its factor and the capacity that it needs (§ 59)
 */
public record TransferView(
        String id,
        TransferStatus status,
        Transfer terms,
        String awardNumber,
        BidderId giver,
        String giverName,
        @Nullable String acquirerName,
        BidderId applicant,
        @Nullable BidderId awaits,
        ControlZone zone,
        LocalDate appliedOn,
        LocalDate consentBy,
        @Nullable LocalDate receivedOn,
        @Nullable LocalDate decideBy,
        List<TransferProcedure.Pledge> pledgesNeeded,
        List<TransferProcedure.Pledge> pledges,
        List<TransferProcedure.Proof> proofsNeeded,
        List<TransferDocument> documents,
        List<Finding> defects,
        @Nullable Obligation result,
        List<Derivation> derivations,
        @Nullable LocalDate closedOn,
        @Nullable String reasons,
        @Nullable String section) {}
