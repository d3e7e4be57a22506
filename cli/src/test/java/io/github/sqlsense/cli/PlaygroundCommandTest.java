package io.github.sqlsense.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.sqlsense.Sql;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;

/** A person at the playground, in a real browser. */
class PlaygroundCommandTest {
    private static final String SCRIPT = "#script .view-lines";
    private static final String EDITOR = "monaco.editor.getEditors()[0]";
    private static final String DDL_EDITOR = "monaco.editor.getEditors()[1]";
    private static final String SCROLLER = "document.querySelector('.scroller')";

    @AutoClose
    private static Spawned command;

    @AutoClose
    private static Browser browser;

    private static URI address;

    @BeforeAll
    static void start() throws Exception {
        browser = Browser.start();
        command = Spawned.start("playground", "--port", "0");
        address = URI.create(command.process().inputReader(UTF_8).readLine().replaceAll(".*(http://\\S+).*", "$1"));
    }

    @BeforeEach
    void openInANewTab() throws Exception {
        String old = browser.driver().getWindowHandle();
        String fresh = browser.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle();
        browser.driver().switchTo().window(old).close();
        browser.driver().switchTo().window(fresh).get(address.toString());
        browser.awaitText("#problems", "No problems.");
    }

    @AfterEach
    void theConsoleIsClean() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void acceptsAColumn() throws Exception {
        replaceScriptOverSampleTables("SELECT  FROM customers c;");
        browser.type(Keys.HOME, Keys.ARROW_RIGHT.toString().repeat("SELECT ".length()), "c.fu");
        browser.awaitText(".suggest-widget.visible .focused", "full_name");
        browser.type(Keys.TAB);
        browser.awaitText(SCRIPT, "SELECT c.full_name FROM customers c;");
        browser.awaitText("#pane .result", "full_name");
    }

    @Test
    void showsAnErrorAndAppliesItsFix() throws Exception {
        replaceScriptOverSampleTables("SELECT amout FROM orders;");
        browser.awaitText("#problems .problem", "amount");
        browser.click("#problems .problem");
        browser.command(".");
        browser.awaitText(".action-widget", "Change to 'amount'");
        browser.type(Keys.ENTER);
        browser.awaitText(SCRIPT, "SELECT amount FROM orders;");
        browser.awaitText("#problems", "No problems.");
    }

    @Test
    void readsTheScriptInTheChosenDialectAndKeepsBothOverAReload() throws Exception {
        replaceScript("SHOW JARS;");
        browser.awaitText("#pane", "no table");
        browser.awaitText("#problems", "No problems.");
        browser.driver().findElement(By.xpath("//option[.='mysql']")).click();
        browser.awaitText("#problems .problem", "JARS");
        browser.driver().navigate().refresh();
        browser.awaitText("#problems .problem", "JARS");
    }

    @Test
    void showsMarkupAsTextInEveryPane() throws Exception {
        browser.awaitText("#pane .target", "revenue");
        replaceScriptOverSampleTables("SELECT a FROM `<img src=x>`;");
        browser.awaitText("#problems", "<img src=x>");
        for (String pane : new String[] {"lineage svg", "statements table", "entities table", "tree details"}) {
            browser.click("#tab-" + pane.split(" ")[0]);
            browser.awaitText("#pane[aria-labelledby=tab-" + pane.replace(" ", "] "), "<img src=x>");
            assertThat(browser.driver().findElements(By.tagName("img"))).isEmpty();
        }
    }

    @Test
    void whatIsTypedKeyByKeyIsWhatStandsThere() throws Exception {
        replaceScriptOverSampleTables("--");
        browser.type(Keys.BACK_SPACE, Keys.BACK_SPACE, "SELECT o.id, count(*) AS n", Keys.ENTER, "FROM orders ");
        browser.awaitText("#pane .source", "orders");
        browser.type("o");
        browser.awaitText(".suggest-widget.visible", "ORDER BY");
        String rest = """

                WHERE o.status = 'paid'
                  AND o.id IN (
                    SELECT c.id FROM customers c
                  )
                GROUP BY o.id;
                """;
        for (String key : rest.split("")) {
            if (key.equals("\n")) {
                // As a person pauses, and a list opens.
                Thread.sleep(400);
            }
            browser.type(key.equals("\n") ? Keys.ENTER : key);
        }
        browser.await(EDITOR + ".getValue()", "SELECT o.id, count(*) AS n\nFROM orders o" + rest);
    }

    @Test
    void enterAcceptsWhatWasChosenWithTheArrows() throws Exception {
        replaceScriptOverSampleTables("SELECT 1 FROM customers c WHERE c");
        browser.type(".");
        browser.awaitText(".suggest-widget.visible", "full_name");
        String second = browser.text(".suggest-widget [data-index='1'] .label-name");
        browser.type(Keys.ARROW_DOWN, Keys.ENTER);
        browser.await(EDITOR + ".getValue()", "SELECT 1 FROM customers c WHERE c." + second);
    }

    @Test
    void theKeyInTheHeaderJumpsIntoTheDdl() throws Exception {
        replaceScriptOverSampleTables("SELECT 1 FROM customers ORDER BY since");
        browser.awaitText(".keys", "Ctrl+F12 definition");
        browser.type(Keys.ARROW_LEFT);
        browser.command(Keys.F12);
        browser.await(DDL_EDITOR + ".hasTextFocus()", true);
        browser.await("(e => e.getModel().getWordAtPosition(e.getPosition()).word)(" + DDL_EDITOR + ")", "since");
    }

    @Test
    void theSampleDdlGoesWithTheSampleScriptAndComesBackWithIt() throws Exception {
        replaceScript("SELECT a FROM my_own");
        browser.awaitText("#pane", "my_own");
        browser.awaitText("#problems", "No problems.");
        browser.await(DDL_EDITOR + ".getValue()", "");
        browser.evaluate("(async m => { while (m.canUndo()) await m.undo(); })(" + EDITOR + ".getModel())");
        browser.awaitText("#ddl .view-lines", "CREATE TABLE orders");
    }

    @Test
    void theTemplateMessageNamesTheBoxAndAReloadKeepsItAndTheRelease() throws Exception {
        replaceScript("SELECT a FROM {{ source }}");
        browser.awaitText("#problems", "Tick Templates");
        assertThat(browser.text("#problems")).doesNotContain("--templates");
        browser.click("#templates");
        browser.await("document.querySelector('#release').length > 1", true);
        browser.click("#release option:nth-child(2)");
        Object release = browser.evaluate("document.querySelector('#release').value");
        browser.driver().navigate().refresh();
        browser.awaitText("#problems", "No problems.");
        browser.await("document.querySelector('#templates').checked", true);
        browser.await("document.querySelector('#release').value", release);
    }

    @Test
    void formatsTheScript() throws Exception {
        replaceScript("select   a,b from t");
        browser.click("#format");
        browser.await(EDITOR + ".getValue()", Sql.flink().format("select   a,b from t"));
    }

    @Test
    void aFailedRequestLeavesNoOldResult() throws Exception {
        replaceScript("SELECT a FROM earlier; SELEC");
        browser.awaitText("#pane", "earlier");
        browser.awaitText("#problems .problem", "SELEC");
        browser.evaluate("window.fetch = () => Promise.reject()");
        browser.type(" ");
        browser.awaitText("#problems .failure", "The server does not answer");
        browser.awaitText("#pane .failure", "The server does not answer");
        assertThat(browser.text("#pane")).doesNotContain("earlier");
        browser.await("monaco.editor.getModelMarkers({}).length", 0L);
    }

    @Test
    void pinsAColumnOfAWideGraph() throws Exception {
        openWideGraph();
        browser.click(".target [aria-label='customer_summary.net_value']");
        browser.awaitText(".details h3", "customer_summary.net_value");
        assertThat(browser.text(".details .sources button").lines())
                .containsExactlyInAnyOrder("paid.net", "rates.rate");
        assertThat(browser.text(".details .origins button").lines())
                .containsExactlyInAnyOrder("orders.amount", "orders.discount", "rates.rate");
        assertThat(browser.text(".dimmed .column.kept text").lines())
                .containsExactlyInAnyOrder("net_value", "net", "rate", "amount", "discount");
        browser.click(".details h3 button");
        browser.await("document.querySelectorAll('.dimmed, .details h3').length", 0L);
    }

    @Test
    void noLinePassesBehindABoxAndLongNamesDiffer() throws Exception {
        openWideGraph();
        browser.await("""
                [...document.querySelectorAll('.link')].filter(line => {
                  const boxes = [...document.querySelectorAll('.box > rect')].map(box => box.getBoundingClientRect());
                  const toScreen = line.getScreenCTM();
                  return Array.from({length: line.getTotalLength() / 4}, (_, i) => line.getPointAtLength(4 * i).matrixTransform(toScreen))
                    .some(({x, y}) => boxes.some(box => x > box.left + 2 && x < box.right - 2 && y > box.top && y < box.bottom));
                }).length""".strip(), 0L);
        assertThat(browser.text(".target .column text").lines().filter(name -> name.startsWith("customer_life")))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void zoomsAndSplitsAndEachTabKeepsItsOwnOffset() throws Exception {
        openWideGraph();
        browser.await("(" + SCROLLER + ".scrollTop = 200, " + SCROLLER + ".scrollTop)", 200L);
        browser.click("#tab-tree");
        browser.awaitText("#pane .tree", "program");
        browser.await("document.querySelector('#pane').scrollTop", 0L);
        browser.click("#tab-lineage");
        browser.await(SCROLLER + "?.scrollTop", 200L);
        browser.click(".zoom [title='Show the whole graph']");
        browser.await(SCROLLER + ".scrollHeight <= " + SCROLLER + ".clientHeight", true);
        long before = (Long) browser.evaluate(SCROLLER + ".offsetWidth");
        new Actions(browser.driver())
                .dragAndDropBy(browser.driver().findElement(By.id("across")), -200, 0)
                .perform();
        assertThat((Long) browser.evaluate(SCROLLER + ".offsetWidth")).isBetween(before + 190, before + 210);
    }

    @Test
    void saysThatItsPortIsTaken() {
        Cli second = Cli.run("", "playground", "--port", String.valueOf(address.getPort()));
        assertThat(second.exit()).isEqualTo(2);
        assertThat(second.err()).contains("Choose another with --port");
    }

    /** It has 34 target columns, lines that skip a layer, and a cycle. */
    private static void openWideGraph() throws Exception {
        browser.command("a");
        browser.paste(Files.readString(Path.of("src/test/resources/playground/wide.sql")));
        browser.awaitText("#pane .target", "customer_summary");
    }

    private static void replaceScriptOverSampleTables(String text) throws InterruptedException {
        replaceScript(text);
        browser.click("#sample");
        browser.evaluate(EDITOR + ".focus()");
    }

    private static void replaceScript(String text) throws InterruptedException {
        browser.command("a");
        browser.paste(text);
        browser.awaitText(SCRIPT, text);
    }
}
