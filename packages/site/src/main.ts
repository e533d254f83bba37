import { showMore, showSurnames } from './browse.ts';
import { showComparison } from './compare.ts';
import { byId, watch } from './dom.ts';
import { startLists } from './list/flow.ts';
import { showName } from './try-name.ts';

startLists();
watch(['name'], showName);
watch(['first-name', 'second-name'], showComparison);
watch(['filter'], showSurnames);
byId('more').addEventListener('click', showMore);
