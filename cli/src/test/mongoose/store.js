"use strict";

// Takes a server's URL, a module and a file of rows, and says "good" of each row that is stored and "bad" of each duplicate.
// With no file, one row has a number in each path. It must be read back whole, changed and deleted.
const assert = require("node:assert");
const fs = require("node:fs");
const mongoose = require("mongoose");

process.on("warning", (warning) => assert.fail(warning));
const [url, file, rows] = process.argv.slice(2);
const Model = require(file);

function filled(schema, number) {
  const paths = Object.entries(schema.paths).filter(([name]) => name !== "__v");
  return Object.fromEntries(paths.map(([name, path]) => [name, path.schema ? filled(path.schema, number) : name === "_id" ? 0 : number]));
}

async function roundTrip() {
  await Model.create(filled(Model.schema, 1));
  await (await Model.findOne()).set(filled(Model.schema, 2)).save();
  const document = await Model.findOne();
  assert.deepStrictEqual(JSON.parse(JSON.stringify(document)), { ...filled(Model.schema, 2), __v: 0 });
  await document.deleteOne();
  console.log("good");
}

async function main() {
  await mongoose.connect(url);
  await Model.init();
  for (const row of rows ? JSON.parse(fs.readFileSync(rows, "utf8")) : []) {
    console.log(await Model.create(row).then(() => "good", (error) => (error.code === 11000 ? "bad" : error.message)));
  }
  if (!rows) {
    await roundTrip();
  }
  await mongoose.disconnect();
}

main();
