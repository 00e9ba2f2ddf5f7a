package stromvkg.curtailment.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.curtailment.Api;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesFile;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Sha256;

/** An uploaded file of power series, each of which belongs to a unit or a region. */
record PowerFile(SeriesFile content, @Nullable String subject, String source) {
    static PowerFile read(SeriesController.UploadOptions options, byte[] bytes) {
        InputFile file = Api.file(options.name(), bytes);
        SeriesOptions settled;
        try {
            settled = SeriesOptions.of(
                    given(options.column()),
                    given(options.unit()),
                    given(options.stamp()),
                    Boolean.TRUE.equals(options.consumptionPositive()));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, "unit or stamp"));
        }
        return new PowerFile(MeterReader.read(file, settled), given(options.subject()), sourceOf(file));
    }

    static String sourceOf(InputFile file) {
        return file.name() + " " + Sha256.of(file.bytes());
    }

    <T> SeriesController.Receipt take(List<T> candidates, Function<T, String> name, ToIntBiFunction<T, Series> store) {
        return take(candidates, name, candidate -> Stream.empty(), store);
    }

    /** Stores each series for the candidate that it names. Nothing is stored if one names none, or two name the same. */
    <T> SeriesController.Receipt take(
            List<T> candidates,
            Function<T, String> name,
            Function<T, Stream<String>> otherNames,
            ToIntBiFunction<T, Series> store) {
        Faults faults = new Faults();
        String place = content.report().file();
        Map<T, Series> found = new LinkedHashMap<>();
        for (Channel channel : subject == null
                ? content.channels()
                : List.of(new Channel(subject, content.only().series()))) {
            List<T> exact = candidates.stream()
                    .filter(each -> name.apply(each).equals(channel.name()))
                    .toList();
            List<T> named = !exact.isEmpty()
                    ? exact
                    : candidates.stream()
                            .filter(each -> Stream.concat(Stream.of(name.apply(each)), otherNames.apply(each))
                                    .anyMatch(channel.name()::equalsIgnoreCase))
                            .toList();
            if (named.size() != 1) {
                faults.add(
                        "unknown-series",
                        place,
                        Faults.quote(channel.name()) + " names none of your registered units or regions, or several.",
                        "Name each column after one, or give the option subject. You have "
                                + Faults.quote(candidates.stream().map(name).collect(Collectors.joining(", "))) + ".");
            } else if (found.put(named.get(0), channel.series()) != null) {
                faults.add(
                        "repeated-series",
                        place,
                        "Two series are those of " + name.apply(named.get(0)) + ".",
                        "Remove one of them.");
            }
        }
        faults.refuseIfAny();
        int changed = 0;
        for (Map.Entry<T, Series> each : found.entrySet()) {
            changed += store.applyAsInt(each.getKey(), each.getValue());
        }
        return new SeriesController.Receipt(
                changed, List.of(content.report()), content.report().warnings());
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
