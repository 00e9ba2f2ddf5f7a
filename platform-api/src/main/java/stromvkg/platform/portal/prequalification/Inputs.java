package stromvkg.platform.portal.prequalification;

import java.text.Collator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Fields and checks that several forms need. */
final class Inputs {
    private record Country(String code, String name) {}

    private Inputs() {}

    /** A choice of countries by their names. It includes the saved one, whatever its code. */
    static Form country(Form form, String field, JsonNode saved, Visit visit) {
        List<Country> countries = Stream.concat(Arrays.stream(Locale.getISOCountries()), Stream.of(saved.asString("")))
                .filter(code -> !code.isEmpty())
                .distinct()
                .map(code -> new Country(code, countryName(code, visit)))
                .sorted(Comparator.comparing(
                        Country::name, Collator.getInstance(visit.language().locale())))
                .toList();
        return form.select(field, countries, "code", "{name}");
    }

    static String countryName(String code, Visit visit) {
        return new Locale.Builder()
                .setRegion(code)
                .build()
                .getDisplayCountry(visit.language().locale());
    }

    /** The path of the object that the field {@code id} names, unless there is one already, which a write would replace. */
    static String unusedPath(String template, ObjectNode typed, ApiClient api) {
        String id = typed.remove("id").asString();
        try {
            Id.checked("new", id);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(
                    Finding.of("wrong-id", String.valueOf(e.getMessage())).at("id"));
        }
        String path = ApiClient.path(template, id);
        if (api.get(path).isSuccess()) {
            throw Refusal.conflict(
                    Finding.of("id-taken", "The id " + id + " is taken.").at("id"));
        }
        return path;
    }
}
