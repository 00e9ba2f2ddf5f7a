package stromvkg.auction.obligation;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.web.Download;
import stromvkg.formats.document.Letter;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Ending;

/** §§ 53 to 55: the end of an award as a German PDF, for the holder whom it concerns. */
@RestController
class EndLetterController {
    private final Obligations obligations;
    private final ObligationHistory history;
    private final DecisionLetters letters;

    EndLetterController(Obligations obligations, ObligationHistory history, DecisionLetters letters) {
        this.obligations = obligations;
        this.history = history;
        this.letters = letters;
    }

    @Operation(summary = "The notice of an award's end, as a PDF")
    @GetMapping({"/api/v1/obligations/{id}/end-notice", "/api/v1/backoffice/obligations/{id}/end-notice"})
    ResponseEntity<byte[]> notice(Caller caller, @PathVariable BidId id) {
        RegisterEntry entry = obligations.visible(caller, id);
        Ending ending = entry.life().ending();
        if (ending == null || entry.leaves(caller).isPresent()) {
            throw Refusal.notFound("end of obligation", id);
        }
        Obligation obligation = entry.tenuresOf(caller).stream()
                .filter(entry.life().on(ending.from())::equals)
                .findAny()
                .orElse(entry.tenuresOf(caller).get(0))
                .obligation();
        ObligationHistory.Happening recorded = history.of(id, LocalDate.MAX).stream()
                .filter(happening -> happening.kind().equals("ended"))
                .findAny()
                .orElseThrow();
        boolean decided = ending.ground().needsDecision();
        Letter letter = letters.begin(
                        decided
                                ? "Bescheid über das Ende des Zuschlags"
                                : "Mitteilung über das Erlöschen des Zuschlags",
                        recorded.on(),
                        "Ausschreibende Stelle nach § 3 StromVKG",
                        obligation.bidder())
                .fact("Zuschlag", entry.awardNumber())
                .fact("Verpflichtung", id.value())
                .text(recorded.text().de())
                .text("Rechtsgrundlage ist " + DecisionLetters.cite(ending.section()) + ".");
        String reasons = entry.reasons();
        if (reasons != null) {
            letter.heading("Begründung").text(reasons);
        }
        if (decided) {
            letter.heading("Rechtsbehelf")
                    .text(
                            "Rechtsbehelfe gegen diese Entscheidung richten sich nach § 83 StromVKG in Verbindung mit Teil 8 des Energiewirtschaftsgesetzes.");
        }
        return Download.of("Zuschlagsende-" + id + ".pdf", MediaType.APPLICATION_PDF, letter.toPdf());
    }
}
