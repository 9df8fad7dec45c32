package strandline.io.export.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.common.Lazy;
import strandline.document.project.Project;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.io.export.Evening;
import strandline.io.export.ExportRig;

/** The web map in real Chromium. */
class WebMapTest extends ExportRig {
    private static final Lazy<Project> PROJECT =
            new Lazy<>(() -> Sheets.detail(Project.of(Evening.MAP.get()), "Haven", new Box(70, 55, 106, 80), "A5"));
    private ChromeDriver browser;

    private void open(Path page, int width, int height, boolean phone) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.installed("/usr/bin/chromium", "/usr/bin/chromium-browser", "/usr/bin/google-chrome")
                        .toFile())
                .addArguments("--headless=new", "--disable-dev-shm-usage", "--window-size=" + width + "," + height);
        // Chromium refuses to start as root with its sandbox, and containers run as root.
        if (System.getProperty("user.name").equals("root")) options.addArguments("--no-sandbox");
        if (phone)
            options.setExperimentalOption(
                    "mobileEmulation",
                    Map.of("deviceMetrics", Map.of("width", width, "height", height, "pixelRatio", 2, "touch", true)));
        options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(
                                Tools.installed("/usr/bin/chromedriver").toFile())
                        .build(),
                options);
        browser.get(page.toUri().toString());
        painted();
    }

    @AfterEach
    void close() {
        if (browser != null) browser.quit();
    }

    private void painted() {
        browser.executeAsyncScript("""
            const done = arguments[0], count = kind => document.querySelectorAll(kind).length;
            const wait = () => count('.leaflet-tile') && !count('.leaflet-tile:not(.leaflet-tile-loaded), .leaflet-zoom-anim')
                ? setTimeout(done, 300) : setTimeout(wait, 50);
            setTimeout(wait, 100);""");
    }

    private WebElement part(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    /** The largest step in brightness between neighbouring pixels, across the middle of the screen. A blown-up picture has only small ones. */
    private int sharpness() throws IOException {
        BufferedImage screen = ImageIO.read(new ByteArrayInputStream(browser.getScreenshotAs(OutputType.BYTES)));
        int most = 0;
        for (int y = screen.getHeight() / 4; y < screen.getHeight() / 2; y++)
            for (int x = screen.getWidth() * 2 / 5; x < screen.getWidth() * 4 / 5; x++)
                most = Math.max(
                        most, Math.abs((screen.getRGB(x, y) >> 8 & 255) - (screen.getRGB(x + 1, y) >> 8 & 255)));
        return most;
    }

    static List<Arguments> screens() {
        Arguments phone = Arguments.of(390, 844, true);
        return Effort.of(List.of(phone), List.of(phone, Arguments.of(1366, 768, false)));
    }

    @ParameterizedTest
    @MethodSource("screens")
    @Effort.Thorough
    void aPlayerFindsAPlaceReadsItsCardMeasuresAndVisitsADetailOffline(int width, int height, boolean phone)
            throws IOException {
        Path project = folder.resolve("world.json");
        Path page = folder.resolve("map.html");
        Maps.SERVICES.projects().save(PROJECT.get(), project);
        Run.of("export", project, "--player", "-o", page).succeeded();
        open(page, width, height, phone);
        assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo(true);

        part("#search").sendKeys("far");
        assertThat(part("#list").getText()).isEqualTo("No name matches.");
        part("#search").clear();
        part("#search").sendKeys("ast", Keys.ENTER);
        assertThat(Stream.of("#name", "#kind", "#told", "#notes").map(id -> part(id).getText()))
                .containsExactly("Aster", "Town", Evening.AWKWARD, "");
        part("#close").click();
        for (int i = 0; i < 2; i++) {
            part(".leaflet-control-zoom-in").click();
            painted();
        }
        assertThat(sharpness()).isGreaterThan(60);
        new Actions(browser).moveToElement(part("#map")).click().perform();
        assertThat(part("#name").getText()).isEqualTo("Aster");

        // At this zoom a millimetre, which is a kilometre, takes 2 ^ 4.5 pixels.
        part("#ruler").click();
        new Actions(browser)
                .moveToElement(part("#map"), -113, 0)
                .click()
                .pause(400)
                .moveByOffset(226, 0)
                .click()
                .perform();
        assertThat(part("#measure").getText()).matches("6\\.[12]\\d? miles");

        part("#search").clear();
        part("#search").sendKeys("breme", Keys.ENTER);
        part("#links button").click();
        assertThat(part("#name").getText()).isEqualTo("Brême");
        part("#up").click();
        painted();
        part(".leaflet-tooltip.sheet").click();
        assertThat(part("#up").isDisplayed()).isTrue();
        browser.navigate().back();
        painted();
        assertThat(part("#up").isDisplayed()).isFalse();

        assertThat(browser.manage().logs().get("browser").getAll())
                .noneMatch(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue());
        List<String> asked = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get("performance")) {
            JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
            if (message.get("method").asText().equals("Network.requestWillBeSent")
                    && message.at("/params/documentURL").asText().startsWith("file:"))
                asked.add(message.at("/params/request/url").asText());
        }
        assertThat(asked)
                .filteredOn(url -> !url.startsWith("data:"))
                .containsExactly(page.toUri().toString());
    }

    @Test
    void aDefaultMapIsUnderTenMegabytes() throws IOException {
        assertThat(Files.size(export(Maps.island(), "isle.html"))).isLessThan(10_000_000);
    }
}
