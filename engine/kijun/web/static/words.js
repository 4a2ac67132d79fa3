// The page's own wording, as [English, Japanese].
export const WORDS = {
  example: ["Examples…", "例題を選ぶ…"],
  open: ["Open files…", "ファイルを開く…"],
  undo: ["Undo replace", "置き換えを元に戻す"],
  saveDesign: ["Download design", "設計を保存"],
  saveDraft: ["Download draft", "試案を保存"],
  saveReport: ["Download report", "計算書を保存"],
  otherLanguage: ["日本語", "English"],
  pile: ["Pile", "杭"],
  method: ["Method", "施工法"],
  designText: ["The whole design (YAML)", "設計ファイル全体（YAML）"],
  dropHint: [
    "Drop a boring XML, a layer table, a design or a standard anywhere on the page.",
    "ボーリング XML、土層表、設計ファイル、基準ファイルをページにドロップできます。",
  ],
  draft: ["Draft standard", "基準の試案"],
  startDraft: ["Start a draft of…", "試案のもとにする基準…"],
  discard: ["Discard draft", "試案を破棄"],
  draftText: ["The whole draft (YAML)", "試案全体（YAML）"],
  close: ["Close", "閉じる"],
  clickHint: ["Click a number for its derivation and source.", "数値をクリックすると計算過程と出典を表示します。"],
  noResults: ["No results: the design has a fault, shown on the left.", "設計に誤りがあるため結果を表示できません（左を参照）。"],
  draftLeftOut: ["The draft has a fault, and is left out of these results.", "試案に誤りがあるため、結果に含めていません。"],
  offline: [
    "Kijun is not answering. Your edits are kept: start `kijun serve` again and reload.",
    "Kijun が応答しません。編集内容は保持されています。`kijun serve` を起動し直して再読み込みしてください。",
  ],
  notStored: [
    "The browser has no room to keep this. Download your design and draft before you reload.",
    "ブラウザーに保存できません。再読み込みの前に設計と試案を保存してください。",
  ],
  tooLarge: ["is too large for the page. Use the command line.", "はこのページには大きすぎます。コマンドラインを使ってください。"],
};
