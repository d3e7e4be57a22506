package io.github.sqlsense.benchmarks;

import io.github.sqlsense.Sql;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The time to check a dbt project, and how the time for one template grows with its branches. */
final class Templates {
    private static final int MODELS = 2500;
    private static final int MOST_SECONDS = 10;
    private static final int BRANCHES = 200;

    private static final String CONFIG = """
            {{ config(
                schema = 'sales_N', alias = 'model_N', materialized = 'incremental', unique_key = ['day', 'id'],
                post_hook = '{{ publish(["north", "south"], "model_N") }}'
            ) }}
            """;

    private static final String STEP = """
            step_K AS (
                SELECT o.id, o.day, c.name AS customer_K, CAST(o.total AS double) / nullif(o.items, 0) AS price,
                    CASE WHEN o.total > N THEN 'large' ELSE 'small' END AS size,
                    row_number() OVER (PARTITION BY o.customer ORDER BY o.day DESC) AS place
                FROM {{ source('shop_N', 'orders_K') }} o
                LEFT JOIN {{ ref('customers_N') }} c ON c.id = o.customer AND c.region IN ('north', 'south')
                {% if is_incremental() %}
                WHERE {{ recent('o.day') }}
                {% else %}
                WHERE o.day >= DATE '{{ start }}'
                {% endif %}
            )""";

    private static final String UNION = """
            {% set parts = [ref('north_N'), ref('south_N'), ref('east_N'), ref('west_N'), ref('online_N')] %}
            {% for part in parts %}
            SELECT id, day, customer, price, size, place, total, items, currency, channel FROM {{ part }}
            {% if is_incremental() %} WHERE {{ recent('day') }} {% endif %}
            {% if not loop.last %} UNION ALL {% endif %}
            {% endfor %}
            """;

    private Templates() {}

    static Table run(Plan plan) throws Exception {
        Table table = new Table(
                "Templates",
                "Time to check generated dbt models in Trino's dialect, on two threads from the first call on: at most "
                        + MOST_SECONDS + " s. Then the time for one template, and how many times as long that is as"
                        + " with a tenth of its branches: at most " + Scale.MOST_GROWTH + "×.",
                List.of("input", "time"));
        List<String> models =
                IntStream.range(0, MODELS).mapToObj(Templates::model).toList();
        long characters = models.stream().mapToLong(String::length).sum();
        double seconds = Timing.mean(0, () -> checkOnTwoThreads(models)) / 1e9;
        table.add(List.of(
                MODELS + " models, " + Table.number(characters / 1e6) + " MB",
                Table.atMost(MOST_SECONDS, seconds, " s")));
        table.add(List.of(BRANCHES + " `if`s on as many variables", growth(plan, n -> "flag_" + n)));
        table.add(List.of(BRANCHES + " `if`s on the values of one", growth(plan, n -> "kind == 'kind_" + n + "'")));
        return table;
    }

    /** Of five models, three are long queries, one is a loop over others, and one leaves its query to a macro. */
    private static String model(int number) {
        String query =
                switch (number % 5) {
                    case 0 -> UNION;
                    case 1 ->
                        "WITH base AS ({{ trades(pools = ref('pools_N')) }}), " + steps(2) + " SELECT * FROM base";
                    default -> "{% set start = '2020-01-01' %}\nWITH " + steps(6) + "\nSELECT id, price FROM step_0";
                };
        return (CONFIG + query).replaceAll("(?<![A-Z])N(?![A-Z])", String.valueOf(number));
    }

    private static String steps(int count) {
        return IntStream.range(0, count)
                .mapToObj(step -> STEP.replace("_K", "_" + step))
                .collect(Collectors.joining(",\n"));
    }

    private static void checkOnTwoThreads(List<String> models) throws Exception {
        int half = models.size() / 2;
        FutureTask<?> other = new FutureTask<>(() -> models.subList(0, half).forEach(Templates::check), true);
        new Thread(other).start();
        models.subList(half, models.size()).forEach(Templates::check);
        other.get();
    }

    private static String growth(Plan plan, IntFunction<String> condition) throws Exception {
        String small = branching(BRANCHES / 10, condition);
        String large = branching(BRANCHES, condition);
        Timing.mean(plan.effort(500, 3000), () -> check(small));
        return Scale.growth(
                Timing.alternate(plan.effort(5, 9), plan.effort(50, 300), () -> check(small), () -> check(large)));
    }

    private static String branching(int branches, IntFunction<String> condition) {
        return IntStream.range(0, branches)
                .mapToObj(n -> "{% if " + condition.apply(n) + " %}, a + " + n + " AS c" + n + " {% else %}, NULL AS c"
                        + n + " {% endif %}\n")
                .collect(Collectors.joining("", "SELECT id\n", "FROM t"));
    }

    private static void check(String template) {
        if (!Sql.trino().withTemplates(true).check(template).isEmpty()) {
            throw new IllegalStateException("A valid template is refused: " + template);
        }
    }
}
