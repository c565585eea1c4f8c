import { equal, must } from 'checkmust';

const got = 'one\ntwo words\nthree';
try {
  must(equal(got, 'one\ntwo birds\nthree'));
  console.log('no check');
} catch (error) {
  console.log(error.message);
}
