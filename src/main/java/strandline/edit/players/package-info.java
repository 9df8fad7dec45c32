/** What players may see of a map. Every export and the editor's players' view start at {@link PlayersView}. */
package strandline.edit.players;
