package stromvkg.platform.portal.prequalification;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** The imports of the Marktstammdatenregister, and what they have left. */
@Controller
class RegisterPages {
    @MenuEntry(label = "register-imports", order = 260)
    @PageMapping("/backoffice/register-imports")
    Screen imports(Visit visit) {
        return Screen.of("register-imports")
                .add(
                        Section.of(
                                "register.add",
                                Form.post("register.import", "~/register-imports?name={file}")
                                        .file("file")
                                        .label("register-file")),
                        Section.of(
                                "register.history",
                                Table.from("~/register-imports")
                                        .date("at")
                                        .text("fileName", "format")
                                        .number("entries", "")
                                        .computed("passed-over", row -> passedOver(visit, row.get("skipped")))
                                        .text("by")
                                        .empty("register.none")),
                        Section.of(
                                "register.entries",
                                Table.from("~/register-entries")
                                        .text("mastrNumber", "name", "operatorName", "city")
                                        .computed("technology", row -> classes(visit, row.path("classes")))
                                        .number("netMw", "MW")
                                        .empty("register.none")));
    }

    private static @Nullable String passedOver(Visit visit, JsonNode skipped) {
        return skipped.isEmpty()
                ? null
                : skipped.propertyStream()
                        .map(reason -> reason.getValue() + " × "
                                + visit.optionalText(
                                                "skipped." + reason.getKey().replaceAll("\\W+", "-"))
                                        .orElse(reason.getKey()))
                        .collect(Collectors.joining("; "));
    }

    private static @Nullable String classes(Visit visit, JsonNode classes) {
        return classes.isEmpty()
                ? null
                : classes.valueStream()
                        .map(code -> visit.code("technology", code.asString()))
                        .collect(Collectors.joining(" / "));
    }
}
