"use strict";

// Prints the names that Mongoose reserves, or has on a document or a subdocument.
const mongoose = require("mongoose");

const Model = mongoose.model("t", new mongoose.Schema({ inner: new mongoose.Schema({}) }));
const names = new Set(Object.keys(mongoose.Schema.reserved));
for (const document of [new Model(), new Model({ inner: {} }).inner]) {
  for (let holder = document; holder; holder = Object.getPrototypeOf(holder)) {
    Object.getOwnPropertyNames(holder).forEach((name) => names.add(name));
  }
}
console.log([...names].join("\n"));
