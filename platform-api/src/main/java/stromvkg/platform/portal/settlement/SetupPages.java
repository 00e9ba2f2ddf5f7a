package stromvkg.platform.portal.settlement;

import java.util.List;
import org.springframework.stereotype.Controller;
import stromvkg.chassis.security.Role;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

@Controller
class SetupPages {
    private static final String API = "/api/v1/backoffice/settlement";
    private static final List<String> POSITIONS = List.of(
            "remuneration",
            "premium",
            "shortfall-payment",
            "function-penalty",
            "clawback",
            "late-interest",
            "repayment-interest");

    @PageMapping("/backoffice/settlement/setup")
    Screen setup(Visit visit) {
        JsonNode issuers = visit.get(API + "/issuers");
        Form issuer = Form.put("save", API + "/issuer")
                .text("name", "address.street", "address.postcode", "address.city", "address.country")
                .value("DE")
                .text("vatId", "contact", "phone")
                .email("email")
                .text("iban", "bic")
                .group("setup.vat");
        POSITIONS.forEach(kind -> issuer.number("vatPercent." + kind, "%").optional());
        issuers.valueStream().findFirst().ifPresent(issuer::values);
        return Screen.of("setup")
                .under("runs", "/backoffice/settlement/runs")
                .add(
                        Section.of(
                                "setup.rates",
                                Table.from(API + "/rates")
                                        .code("zone", "kind")
                                        .date("from")
                                        .number("percent", "%")
                                        .empty("setup.no-rates"),
                                Form.put("setup.add-rate", API + "/rates/{kind}/{from}")
                                        .select("kind", "base-rate", "lending-rate")
                                        .date("from")
                                        .number("percent", "%")
                                        .folded()),
                        Section.of(
                                "setup.issuer",
                                visit.is(Role.TSO)
                                        ? issuer
                                        : Table.of(issuers.values()).text("name", "vatId", "iban", "email")));
    }
}
