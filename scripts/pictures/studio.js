import { openBrowser } from "../../test/support/browser.ts";
import { startEditor } from "../../test/support/editor.ts";

/** Lends out a browser and an editor in it, which is started with `options`. */
export async function withEditor(options, use) {
  const browser = await openBrowser();
  let editor;
  try {
    editor = await startEditor(browser, options);
    await use(editor, browser);
    if (editor.errors.length > 0) throw new Error(editor.errors.join("\n"));
  } catch (error) {
    await editor?.page.screenshot({ path: ".cache/pictures/failure.png" });
    console.error("The editor as it was at this failure: .cache/pictures/failure.png");
    throw error;
  } finally {
    await editor?.close();
    await browser.close();
  }
}

export async function shoot(page, path, clip) {
  await page.screenshot({ path: `docs/${path}`, clip });
  console.log(`docs/${path}`);
}
